tenor: {every: 6M, until: 18M}
forwards: [3%, 3.2%, 3.3%]

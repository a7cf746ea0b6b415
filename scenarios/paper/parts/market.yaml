# The paper's hypothetical market: five quarterly rates.
tenor: {every: 3M, until: 15M}
forwards: [1%, 1.3%, 1.4%, 1.5%, 1.6%]

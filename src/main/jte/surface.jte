@import fmm.report.html.SurfacePlot
@param SurfacePlot plot
<figure>
  <h4>${plot.title()}</h4>
  <svg class="surface" role="img" aria-label="${plot.title()}" width="${SurfacePlot.WIDTH}" viewBox="0 0 ${SurfacePlot.WIDTH} ${SurfacePlot.HEIGHT}">
    @for(String line : plot.frame())<polyline points="${line}"></polyline>@endfor
    @for(var facet : plot.facets())<polygon points="${facet.points()}" fill="hsl(211 55% ${facet.lightness()}%)"></polygon>@endfor
    @for(var label : plot.labels())<text class="small" x="${label.x()}" y="${label.y()}" text-anchor="${label.anchor()}">${label.text()}</text>@endfor
  </svg>
  <figcaption>${plot.caption()}</figcaption>
</figure>

@import fmm.report.html.Strips
@param Strips strips
@if(!strips.rows().isEmpty())
<figure class="strips ${strips.kind()}">
  <h4>${strips.title()}</h4>
  @for(var row : strips.rows())
  <div class="strip">
    <span class="name">${row.label()} <span class="aside">${row.aside()}</span></span>
    <span class="line" aria-hidden="true"><i class="band" style="left:${row.band().left()}%;width:${row.band().width()}%"></i><i class="bar" style="left:${row.bar().left()}%;width:${row.bar().width()}%"></i>@for(var mark : row.marks())<i class="${mark.symbol().equals(Strips.OUTSIDE) ? "mark outside" : "mark"}" style="left:${mark.left()}%">${mark.symbol()}</i>@endfor</span>
    <span class="n">${row.figures()}</span>
    <span>@if(row.verdict() != null)@template.verdict(row.verdict())@endif</span>
  </div>
  @endfor
  <figcaption>${strips.caption()}</figcaption>
</figure>
@endif

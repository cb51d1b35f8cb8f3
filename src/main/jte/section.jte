@import tariff.report.document.*
@import tariff.report.format.*
@param Section section
@if(section instanceof Section.Preformatted lines)
<pre>${lines.text()}</pre>
@elseif(section instanceof Section.Paragraph remark)
<p>${remark.text()}</p>
@elseif(section instanceof Section.Charts charts)
<div class="charts">
@for(Chart chart : charts.drawn().get())
@template.chart(new ChartLayout(chart))
@endfor
</div>
@elseif(section instanceof Section.RedlineEdits edits)
<h2>${edits.title()}</h2>
@for(Section.RedlineEdit edit : edits.edits())
<div class="edit">
<h3>${edit.heading()}</h3>
@if(!edit.flag().isEmpty())<p class="flag">${edit.flag()}</p>@endif
<p class="rule">@for(Section.WordRun words : edit.words())@if(words.mark() == Section.WordRun.Mark.STRUCK)<del>${words.text()}</del>@elseif(words.mark() == Section.WordRun.Mark.INSERTED)<ins>${words.text()}</ins>@else${words.text()}@endif@endfor</p>
</div>
@endfor
@elseif(section instanceof Section.Table table)
!{var classes = table.columns().stream().map(column -> HtmlWriter.alignment(table, column)).toList();}
<h2>${table.title()}</h2>
<table>
<thead><tr>@for(int i = 0; i < classes.size(); i++)<th class="${classes.get(i)}">${table.columns().get(i).label()}</th>@endfor</tr></thead>
<tbody>
@for(JsonObject row : table.rows())<tr>@for(int i = 0; i < classes.size(); i++)<td class="${classes.get(i)}">${HtmlWriter.cell(row, table.columns().get(i))}</td>@endfor</tr>
@endfor
</tbody>
</table>
@endif

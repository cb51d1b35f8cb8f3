<%-- Renders one section of a document: text, charts, a redline or a table. --%>
@import tariff.report.document.*
@import tariff.report.format.*
@param Section section
@if(section instanceof Section.Preformatted lines)
<pre>${lines.text()}</pre>
@elseif(section instanceof Section.Paragraph paragraph)
<p>${paragraph.text()}</p>
@elseif(section instanceof Section.SideBySide texts)
<div class="${texts.isFlagged() ? "edit flagged" : "edit"}">
<h3>${texts.heading()}</h3>
@for(String remark : texts.remarks())<p>${remark}</p>
@endfor
<div class="sides">
<div>@for(String paragraph : texts.left())<p>${paragraph}</p>@endfor</div>
<div>@for(String paragraph : texts.right())<p>${paragraph}</p>@endfor</div>
</div>
</div>
@elseif(section instanceof Section.Charts charts)
!{var all = charts.supplier().get(); int shown = all.size() <= 4 ? all.size() : 2;}
@template.charts(all.subList(0, shown))
@if(shown < all.size())
<details>
<summary>${all.size() - shown} more charts</summary>
@template.charts(all.subList(shown, all.size()))
</details>
@endif
@elseif(section instanceof Section.Detail detail)
<details>
<summary>${detail.title()}</summary>
@for(Section inner : Document.readable(detail.sections()))
@template.section(inner)
@endfor
</details>
@elseif(section instanceof Section.Timeline timeline)
@template.timeline(TimelineLayout.of(timeline))
@elseif(section instanceof Section.RedlineEdits edits)
<h2>${edits.title()}</h2>
@for(Section.RedlineEdit edit : edits.edits())
<div class="edit">
<h3>${edit.heading()}</h3>
@if(!edit.warning().isEmpty())<p class="flag">${edit.warning()}</p>@endif
<p class="rule">@for(Section.WordRun words : edit.words())@if(words.mark() == Section.WordRun.Mark.STRUCK)<del>${words.text()}</del>@elseif(words.mark() == Section.WordRun.Mark.INSERTED)<ins>${words.text()}</ins>@else${words.text()}@endif@endfor</p>
</div>
@endfor
@elseif(section instanceof Section.Table<?> table)
!{var classes = HtmlWriter.alignmentClasses(table);}
<h2>${table.title()}</h2>
<table data-name="${table.name()}">
<thead><tr>@for(int i = 0; i < classes.size(); i++)<th class="${classes.get(i)}">${table.labels().get(i)}</th>@endfor</tr></thead>
<tbody>
@for(var row : table.displayedCells())<tr>@for(int i = 0; i < classes.size(); i++)<td class="${classes.get(i)}">${row.get(i)}</td>@endfor</tr>
@endfor
</tbody>
</table>
@endif

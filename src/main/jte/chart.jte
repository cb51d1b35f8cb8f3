<%-- Draws one chart as inline SVG, with its legend. ChartLayout computes the coordinates. --%>
@import tariff.report.document.*
@import tariff.report.format.*
@param ChartLayout layout
<figure>
<figcaption>${layout.chart().title()}</figcaption>
<svg viewBox="0 0 ${ChartLayout.WIDTH} ${ChartLayout.HEIGHT}" role="img" aria-label="${layout.chart().title()}: ${layout.chart().yLabel()} against ${layout.chart().xLabel()}">
@for(ChartLayout.Label tick : layout.yTicks())<line class="grid" x1="${ChartLayout.LEFT}" x2="${ChartLayout.RIGHT}" y1="${tick.y()}" y2="${tick.y()}"/><text x="${ChartLayout.LEFT - 6}" y="${tick.y()}" dy="4" text-anchor="end">${tick.text()}</text>
@endfor
@for(ChartLayout.Label tick : layout.xTicks())<line class="axis" x1="${tick.x()}" x2="${tick.x()}" y1="${ChartLayout.BOTTOM}" y2="${ChartLayout.BOTTOM + 4}"/><text x="${tick.x()}" y="${ChartLayout.BOTTOM + 18}" text-anchor="middle">${tick.text()}</text>
@endfor
<polyline class="axis" points="${ChartLayout.LEFT},${ChartLayout.TOP} ${ChartLayout.LEFT},${ChartLayout.BOTTOM} ${ChartLayout.RIGHT},${ChartLayout.BOTTOM}"/>
<text x="${(ChartLayout.LEFT + ChartLayout.RIGHT) / 2}" y="${ChartLayout.HEIGHT - 8}" text-anchor="middle">${layout.chart().xLabel()}</text>
<text transform="translate(13 ${(ChartLayout.TOP + ChartLayout.BOTTOM) / 2}) rotate(-90)" text-anchor="middle">${layout.chart().yLabel()}</text>
@for(Chart.Series series : layout.chart().series())
@if(series.style() == Chart.Style.POINTS)
@for(ChartLayout.Label point : layout.points(series))<circle class="points" cx="${point.x()}" cy="${point.y()}" r="4"/><text class="note" x="${point.x()}" y="${point.y()}" dx="${point.nearRight() ? -2 : 7}" dy="-8" text-anchor="${point.nearRight() ? "end" : "start"}">${point.text()}</text>
@endfor
@elseif(series.style() == Chart.Style.BARS)
@for(ChartLayout.Bar bar : layout.bars(series))<rect class="bars" x="${bar.x()}" y="${bar.y()}" width="${bar.width()}" height="${bar.height()}"><title>${bar.text()}</title></rect>
@endfor
@else
<polyline class="${HtmlWriter.styleClass(series)}" points="${layout.line(series)}"/>
@endif
@endfor
</svg>
<ul class="legend">
@for(Chart.Series series : layout.chart().series())<li><svg viewBox="0 0 26 10" aria-hidden="true">@if(series.style() == Chart.Style.POINTS)<circle class="points" cx="13" cy="5" r="4"/>@elseif(series.style() == Chart.Style.BARS)<rect class="bars" x="8" width="10" height="10"/>@else<polyline class="${HtmlWriter.styleClass(series)}" points="0,5 26,5"/>@endif</svg>${series.label()}</li>
@endfor
</ul>
</figure>

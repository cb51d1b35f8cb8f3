<%-- Draws a timeline as inline SVG. TimelineLayout computes the coordinates. --%>
@import tariff.report.format.*
@param TimelineLayout layout
<figure class="timeline">
<figcaption>${layout.timeline().title()}</figcaption>
<svg viewBox="0 0 ${layout.width()} ${layout.height()}" width="${layout.width()}" role="img" aria-label="${layout.timeline().title()}">
@for(TimelineLayout.Box box : layout.boxes())<svg x="${box.x()}" y="${box.y()}" width="${box.width()}" height="${box.height()}"><rect class="${box.style()}" width="100%" height="100%"><title>${box.label()}</title></rect><text class="label" x="6" y="50%" dy="4">${box.label()}</text></svg>
@endfor
@for(TimelineLayout.Tick tick : layout.yearTicks())<text x="${TimelineLayout.LEFT - 6}" y="${tick.position()}" dy="4" text-anchor="end">${tick.text()}</text>
@endfor
@for(TimelineLayout.Tick tick : layout.dateTicks())<line class="axis" x1="${tick.position()}" x2="${tick.position()}" y1="${layout.bottom()}" y2="${layout.bottom() + 5}"/><text x="${tick.position()}" y="${layout.bottom() + 19}" text-anchor="middle">${tick.text()}</text>
@endfor
<text x="${(TimelineLayout.LEFT + layout.width()) / 2}" y="${layout.height() - 4}" text-anchor="middle">As-of date, not to scale</text>
</svg>
</figure>

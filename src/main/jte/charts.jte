<%-- Lays out some charts side by side. --%>
@import tariff.report.document.*
@import tariff.report.format.*
@param java.util.List<Chart> charts
<div class="charts">
@for(Chart chart : charts)
@template.chart(ChartLayout.of(chart))
@endfor
</div>

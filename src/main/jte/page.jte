<%-- The whole HTML page: the verdict, the document's sections, and what the result rests on. --%>
@import tariff.report.document.*
@import tariff.report.format.*
@param Document document
@param ReproductionInfo reproduction
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${document.title().isEmpty() ? "tariff" : document.title()}</title>
$unsafe{"<style>" + HtmlWriter.styleSheet() + "</style>"}
</head>
<body>
<header>
<h1>${document.title()}</h1>
@if(document.verdict().isPresent())
<p class="verdict">${document.verdict().orElseThrow().text()}</p>
<p class="flag">${document.verdict().orElseThrow().caution()}</p>
@endif
@if(!document.warnings().isEmpty())<p class="flag">See the ${NumberFormats.count(document.warnings().size(), "warning")} at the end.</p>@endif
</header>
<main>
@for(Section section : Document.readable(document.sections()))
@template.section(section)
@endfor
@if(!document.warnings().isEmpty())
<h2>Warnings</h2>
@for(String warning : document.warnings())<p>Warning: ${warning}</p>
@endfor
@endif
</main>
<footer>
<h2>What this rests on</h2>
@for(String line : document.headerLines())<p>${line}</p>
@endfor
@if(document.headerLines().stream().noneMatch(line -> line.contains("Readings")))<p>Readings: none affects this result</p>@endif
<p>Engine: tariff ${reproduction.version()}</p>
@for(String setting : reproduction.settings())<p>Set: ${setting}</p>
@endfor
<table>
<thead><tr><th>Input</th><th>SHA-256</th></tr></thead>
<tbody>
@for(var digest : reproduction.digests().entrySet())<tr><td>${digest.getKey()}</td><td><code>${digest.getValue()}</code></td></tr>
@endfor
</tbody>
</table>
</footer>
</body>
</html>

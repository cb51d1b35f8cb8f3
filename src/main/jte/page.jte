<%-- The whole HTML page: a header, the document's sections, and how to reproduce the result. --%>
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
@template.style()
</head>
<body>
<header>
<h1>${document.title()}</h1>
@for(String line : document.headerLines())<p>${line}</p>
@endfor
@if(document.headerLines().stream().noneMatch(line -> line.contains("Readings")))<p>Readings: none affects this result</p>@endif
@if(!document.warnings().isEmpty())
@for(String warning : document.warnings())<p class="flag">Warning: ${warning}</p>
@endfor
@endif
</header>
<main>
@for(Section section : document.readableSections())
@template.section(section)
@endfor
</main>
<footer>
<h2>To reproduce this</h2>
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

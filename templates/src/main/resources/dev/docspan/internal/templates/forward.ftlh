<#-- A page at one of javadoc's URLs that sends the reader on. Variables: View.Forward. -->
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="generator" content="DocSpan">
  <title>This page has moved</title>
  <link rel="icon" href="${root}resource-files/icon.svg">
  <link rel="canonical" href="${canonical!url}">
  <script src="${root}resource-files/forward.js" data-url="${url}"></script>
  <meta http-equiv="refresh" content="0; url=${url}">
</head>
<body>
<p><a href="${url}">This page has moved.</a>
</body>
</html>

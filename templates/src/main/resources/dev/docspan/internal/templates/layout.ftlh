<#-- What is around every page. Variables: View.Layout. -->
<#-- A name that may break after each of its dots. -->
<#macro dotted name>${name?esc?markup_string?replace(".", ".<wbr>")?no_esc}</#macro>
<#macro page layout sheets>
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="generator" content="DocSpan">
  <title>${layout.title}</title>
  <link rel="icon" href="${layout.icon}">
  <link rel="stylesheet" href="${layout.root}resource-files/base.css">
  <#list sheets as sheet>
    <link rel="stylesheet" href="${layout.root}resource-files/${sheet}.css">
  </#list>
  <#list layout.styles as style>
    <link rel="stylesheet" href="${style}">
  </#list>
  <script src="${layout.root}resource-files/page.js"></script>
  <meta name="description" content="${layout.description}">
  <#if layout.canonical??><link rel="canonical" href="${layout.canonical}"></#if>
  <#include "head.ftlh">
</head>
<body>
<header class="bar">
  <a class="skip" href="#site-nav">Skip to the sidebar</a>
  <a class="brand" href="${layout.root}index.html">${layout.siteTitle}</a>
  <a class="toggle" href="#site-nav">Menu</a>
</header>
<main id="main-content">
  <#include "header.ftlh">
  <#if layout.crumbs?has_content>
    <nav class="crumbs" aria-label="Breadcrumbs">
      <#list layout.crumbs as crumb><a href="${crumb.url}"><@dotted crumb.text/></a></#list>
    </nav>
  </#if>
  <#nested>
  <#if layout.footer??><footer class="site-footer">${layout.footer}</footer></#if>
  <#include "footer.ftlh">
</main>
<nav class="sidebar" id="site-nav" aria-label="Contents"<#if layout.folder??> data-folder="${layout.folder}"</#if>>
  <#-- Once it is the target, it is hidden with the drawer, and so the page does not scroll. -->
  <a class="toggle" id="site-nav-closed" href="#site-nav-closed">Close</a>
  <#if layout.logo??><img class="logo" src="${layout.logo}" alt=""></#if>
  <a class="brand" href="${layout.root}index.html"><@dotted layout.siteTitle/></a>
  <#if layout.version?has_content><p class="version">${layout.version}</p></#if>
  <#list layout.menus as menu>
    <h2<#if menu.neighbours> class="neighbours"</#if>><#if menu.url??><a href="${menu.url}">${menu.title}</a><#else>${menu.title}</#if></h2>
    <#list menu.links><ul><#items as link><li<#if link.style == "sub"> class="sub"</#if>><a href="${link.url}"><@dotted link.text/></a></#items></ul></#list>
  </#list>
</nav>
</body>
</html>
</#macro>

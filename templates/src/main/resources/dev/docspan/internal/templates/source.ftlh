<#-- One source file. Variables: View.SourcePage. -->
<#import "layout.ftlh" as frame>
<@frame.page layout=layout sheets=["source"]>
  <header class="title">
    <h1>${name}</h1>
    <#if docs??><a class="d" href="${docs.url}">${docs.text}</a></#if>
    <#if repository??><a class="x" href="${repository}" target="_top">Repository</a></#if>
    <p class="legend">Links: <span>definition</span> <span class="d">docs</span> <span class="x">another site</span></p>
  </header>
  <div class="listing"><pre id="source" tabindex="0" data-file="${stem}">${code}</pre></div>
</@frame.page>

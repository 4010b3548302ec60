<#-- What item pages share. Each macro's argument is the record of View that it is named for. -->
<#import "layout.ftlh" as frame>

<#macro badges badges>
  <#list badges as badge>
    <span class="badge ${badge.style}"<#if badge.hint??> title="${badge.hint}"</#if>>${badge.text}<#if badge.detail??> ${badge.detail}</#if></span>
  </#list>
</#macro>

<#-- A repository does not let itself be shown in a frame, such as javadoc.io's. -->
<#macro source url><a class="src" href="${url}"<#if url?contains("://")> target="_top"</#if>>Source</a></#macro>

<#macro heading heading>
  <header class="title"<#if heading.importName??> data-import="${heading.importName}"</#if>>
    <h1><#if heading.kind?has_content><span>${heading.kind}</span> </#if><@frame.dotted heading.name/></h1>
    <@badges heading.badges/>
    <div class="marks">
      <#if heading.uses??><a class="uses" href="${heading.uses}">Uses</a></#if>
      <#if heading.source??><@source heading.source/></#if>
    </div>
  </header>
  <#if heading.declaration??><div class="head"><pre class="declaration"><code>${heading.declaration}</code></pre><#nested></div></#if>
</#macro>

<#macro docs docs>
  <#if docs.deprecation??>
    <div class="deprecation"><strong>${docs.deprecation.label}</strong><div class="text">${docs.deprecation.reason}</div></div>
  </#if>
  <#if docs.origin??><p class="origin">From <code>${docs.origin}</code></p></#if>
  <#if docs.body?has_content><div class="text">${docs.body}</div></#if>
  <#list docs.notes>
    <dl class="notes">
      <#items as notes>
        <dt>${notes.title}</dt>
        <dd class="${notes.style}">
          <#if notes.style == "many"><details><summary>${notes.entries?size?c} methods</summary></#if>
          <#list notes.entries as note>
            <#if note.term??><code class="term"<#if note.id??> id="${note.id}"</#if>>${note.term}</code></#if>
            <div class="text">${note.text}<#if note.origin??> <span class="origin">From <code>${note.origin}</code></span></#if></div>
          </#list>
          <#if notes.style == "many"></details></#if>
        </dd>
      </#items>
    </dl>
  </#list>
  <#if docs.footnotes?has_content><div class="text">${docs.footnotes}</div></#if>
</#macro>

<#macro rows rows>
  <dl class="rows">
    <#list rows as row>
      <dt<#if row.id??> id="${row.id}"</#if>><code>${row.name}</code></dt><dd><#if row.badges?has_content><@badges row.badges/></#if>${row.text}<#if row.docs??><@docs row.docs/></#if></dd>
    </#list>
  </dl>
</#macro>

<#-- The overview, a module, a package, a document or a list. Variables: View.IndexPage. -->
<#import "layout.ftlh" as frame>
<#import "parts.ftlh" as parts>
<#macro builds builds>
  <div class="text builds">
    <#list builds as lines><figure><figcaption>${lines.tool}</figcaption><pre><code>${lines.text}</code></pre></figure></#list>
  </div>
</#macro>
<@frame.page layout=layout sheets=["items","text"]>
  <@parts.heading heading/>
  <#if about??>
    <#if about.description?has_content><p class="lead">${about.description}</p></#if>
    <#if about.builds?has_content><@builds about.builds/></#if>
  </#if>
  <#-- IDEs cut their hovers out by these marks of javadoc's. -->
  <#assign hover = docsId == "package-description" || docsId == "module-description">
  <#if docsId == "package-description">
    <!-- package hover description -->
    <div class="contentContainer"></div>
  <#elseif hover>
    <!-- ============ MODULE DESCRIPTION =========== -->
  </#if>
  <section id="${docsId}">
    <#if docs??>
      <@parts.docs docs/>
    <#elseif tables?size == 0>
      <p class="origin">There is nothing to list here.</p>
    </#if>
  </section>
  <#if hover>
    <!-- ======= START OF BOTTOM NAVBAR ====== -->
  </#if>
  <#list tables as table>
    <h2 id="${table.id}"><#list table.aliases as id><span id="${id}"></span></#list>${table.title}</h2>
    <#if table.about??>
      <#if table.about.description?has_content><p class="about">${table.about.description}</p></#if>
      <details class="about"><summary><code>${table.about.coordinates}</code></summary><@builds table.about.builds/></details>
    </#if>
    <#if table.rows?has_content><@parts.rows table.rows/></#if>
  </#list>
</@frame.page>

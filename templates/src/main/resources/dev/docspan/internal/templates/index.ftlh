<#-- The overview, a module, a package, a document or a list. Variables: View.IndexPage. -->
<#import "layout.ftlh" as frame>
<#import "parts.ftlh" as parts>
<@frame.page layout=layout sheets=["items","text"]>
  <@parts.heading heading/>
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
    <h2 id="${table.id}">${table.title}</h2>
    <@parts.rows table.rows/>
  </#list>
</@frame.page>

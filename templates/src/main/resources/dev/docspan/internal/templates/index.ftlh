<#-- The overview, a module, a package, a document or a list. Variables: View.IndexPage. -->
<#import "layout.ftlh" as frame>
<#import "parts.ftlh" as parts>
<@frame.page layout=layout sheets=["items","text"]>
  <@parts.heading heading/>
  <section id="${docsId}">
    <#if docs??>
      <@parts.docs docs/>
    <#elseif tables?size == 0>
      <p class="origin">There is nothing to list here.</p>
    </#if>
  </section>
  <#list tables as table>
    <h2 id="${table.id}">${table.title}</h2>
    <@parts.rows table.rows/>
  </#list>
</@frame.page>

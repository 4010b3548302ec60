<#-- The types of the site or of a package, each below its supertypes. Variables: View.TreePage. -->
<#import "layout.ftlh" as frame>
<#import "parts.ftlh" as parts>
<#macro branches types>
  <#list types><ul><#items as branch><li>${branch.type}<@branches branch.subtypes/></#items></ul></#list><#t>
</#macro>
<@frame.page layout=layout sheets=["items","text"]>
  <@parts.heading heading/>
  <#list trees as tree>
    <h2 id="${tree.id}">${tree.title}</h2>
    <div class="hierarchy"><@branches tree.roots/></div>
  <#else>
    <p class="origin">There is nothing to list here.</p>
  </#list>
</@frame.page>

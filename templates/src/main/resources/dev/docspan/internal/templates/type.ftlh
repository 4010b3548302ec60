<#-- A class, interface, enum, record or annotation interface. Variables: View.TypePage. -->
<#import "layout.ftlh" as frame>
<#import "parts.ftlh" as parts>
<#macro members rows>
  <dl class="members">
    <#list rows as row>
      <div><dt><code>${row.name}</code></dt><#if row.type?has_content><dd class="result"><code>${row.type}</code></dd></#if><dd><#if row.badges?has_content><@parts.badges row.badges/></#if>${row.text}<#t>
      <#if row.overloads?has_content><details><summary>${row.overloads?size?c} overloads</summary><@members row.overloads/></details></#if></dd></div>
    </#list>
  </dl>
</#macro>
<#-- The lists at the end of the page say the same to a screen reader and to the keyboard. -->
<#macro diagram family>
  <svg class="family" viewBox="0 0 ${family.width} ${family.height}" width="${family.width}" aria-hidden="true"><path d="${family.lines}"/><#t>
  <#list family.boxes as box>
    <#if box.url??><a href="${box.url}" tabindex="-1"<#else><g</#if> class="${box.style}"><rect x="${box.x}" y="${box.y}" width="${box.width}" height="20" rx="4"/><text x="${box.textX}" y="${box.textY}">${box.text}</text><#if box.url??></a><#else></g></#if><#t>
  </#list>
  </svg><#t>
</#macro>
<@frame.page layout=layout sheets=["items","text"]>
  <@parts.heading heading><#if family??><@diagram family/></#if></@parts.heading>
  <#-- IDEs cut their hovers out by javadoc's comments and by <a name>, each on a line of its own. -->
  <!-- ======== START OF CLASS DATA ======== -->
  <div class="block"></div>
  <section id="class-description">
    <@parts.docs docs/>
  </section>
  <!-- ======== NESTED CLASS SUMMARY ======== -->
  <#if nested?has_content || summary?has_content>
    <#list formerIds as id><span id="${id}"></span></#list>
    <details class="summary" open>
      <summary><h2 id="member-summary">Summary</h2></summary>
      <#list nested as table>
        <h3 id="${table.id}">${table.title}</h3>
        <@parts.rows table.rows/>
      </#list>
      <#list summary as group>
        <h3 id="${group.id}">${group.title}</h3>
        <@members group.rows/>
        <#if group.minor?has_content>
          <details class="minor"><summary>${group.minor?size?c} deprecated</summary><@members group.minor/></details>
        </#if>
      </#list>
      <#list performance as table>
        <h3 id="${table.id}">${table.title}</h3>
        <@parts.rows table.rows/>
      </#list>
    </details>
  </#if>
  <#list sections as section>
    <h2 id="${section.id}">${section.title}<#if section.hint??> <small>${section.hint}</small></#if></h2>
    <#list section.members as member>
      <#list member.hoverNames as name><a name="${name}"></a></#list>
      <section class="member" id="${member.id}">
        <header>
          <#list member.aliases as alias><span id="${alias}"></span></#list>
          <h3><code>${member.signature}</code></h3>
          <div class="marks">
            <#if member.badges?has_content><@parts.badges member.badges/></#if>
            <#if member.source??><@parts.source member.source/></#if>
          </div>
        </header>
        <@parts.docs member.docs/>
      </section>
    </#list>
    <a name="after-${section.id}"></a>
  </#list>
  <!-- ========= END OF CLASS DATA ========= -->
  <#list inherited>
    <h2 id="inherited-members">Inherited members</h2>
    <#items as group>
      <div class="inherited" id="${group.id}">
        <h3>From <code>${group.from}</code></h3>
        <details<#if group.open> open</#if>>
          <summary>${group.members?size?c} <#if group.members?size == 1>member<#else>members</#if></summary>
          <ul class="code"><#list group.members as member><li>${member}</#list></ul>
        </details>
      </div>
    </#items>
  </#list>
  <#list relatives as group>
    <h2 id="${group.id}">${group.title}</h2>
    <ul class="relatives">
      <#list group.types as relative>
        <li><code>${relative.type}</code><#if relative.source??> <@parts.source relative.source/></#if>
      </#list>
    </ul>
  </#list>
</@frame.page>

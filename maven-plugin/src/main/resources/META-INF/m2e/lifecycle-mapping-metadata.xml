<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse and VS Code compile with their own compiler, so their builds run none of the goals. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>check-urls</goal>
          <goal>coverage</goal>
          <goal>fix</goal>
          <goal>jar</goal>
          <goal>report</goal>
          <goal>serve</goal>
          <goal>site</goal>
          <goal>test</goal>
          <goal>update</goal>
          <goal>versions</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>

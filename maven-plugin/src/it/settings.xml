<!-- Plugins come from the user's own local repository if it has them. Dependencies do not, as the
     tests need to see which repository those come from. -->
<settings>
  <profiles>
    <profile>
      <id>cache</id>
      <pluginRepositories>
        <pluginRepository>
          <id>cache</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>cache</activeProfile>
  </activeProfiles>
</settings>

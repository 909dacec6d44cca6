<project>
  <properties>
    <hudson.security.AuthorizationMatrixProperty>
      <permission>USER:hudson.model.Item.Build:kept</permission>
    </hudson.security.AuthorizationMatrixProperty>
  </properties>
</project>

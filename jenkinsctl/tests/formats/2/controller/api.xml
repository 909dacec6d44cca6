<?xml version="1.0" encoding="UTF-8"?><project>
  <description>[jenkins-sync owner=platform-ci id=14c2529e parts=296b50b2,6405e2ce,e25993a7 format=2]</description>
  <properties>
    <hudson.security.AuthorizationMatrixProperty>
      <permission>USER:hudson.model.Item.Build:kept</permission>
      <permission>USER:hudson.model.Item.Build:by-hand</permission>
      <permission>USER:hudson.model.Item.Build:dropped</permission>
    </hudson.security.AuthorizationMatrixProperty>
  </properties>
</project>
<project>
  <description>No longer defined.

[jenkins-sync owner=platform-ci id=283bb9de]</description>
</project>

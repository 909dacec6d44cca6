<project>
  <description>

[jenkins-sync owner=platform-ci id=a7a9dc5b parts=17eb3c01 build=1]</description>
  <canRoam>true</canRoam>
  <disabled>true</disabled>
</project>

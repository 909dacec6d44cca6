<?xml version="1.0" encoding="UTF-8"?><project>
  <description>[jenkins-sync owner=platform-ci id=283bb9de format=2]</description>
</project>
<org.jenkinsci.plugins.configfiles.custom.CustomConfig>
  <id>settings</id>
  <content>a=1</content>
</org.jenkinsci.plugins.configfiles.custom.CustomConfig>

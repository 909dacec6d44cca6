<?xml version="1.0" encoding="UTF-8"?>
<project>
  <actions/>
  <!-- a comment -->
  <description>say "hi"</description>
  <properties>
    <hudson.model.ParametersDefinitionProperty>
      <parameterDefinitions>
        <hudson.model.ChoiceParameterDefinition>
          <name>TARGET</name>
          <choices class="java.util.Arrays$ArrayList">
            <a class="string-array">
              <string>dev</string>
            </a>
          </choices>
        </hudson.model.ChoiceParameterDefinition>
      </parameterDefinitions>
    </hudson.model.ParametersDefinitionProperty>
  </properties>
  <scm class='hudson.scm.NullSCM'/>
  <quietPeriod>soon</quietPeriod>
  <canRoam>TRUE</canRoam>
  <jdk>old</jdk>
  <jdk>17</jdk>
  <fromSomePlugin>kept</fromSomePlugin>
  <builders>
    <com.example.Step plugin="example@1.0"/>
    <hudson.tasks.Shell>
      <command>make</command>
    </hudson.tasks.Shell>
    <hudson.tasks.Shell reference="../hudson.tasks.Shell"/>
  </builders>
</project>

<com.cloudbees.hudson.plugins.folder.Folder>
  <description>[jenkins-sync owner=platform-ci id=ca8b22d0 parts=7e36c6ea]</description>
  <folderViews class="com.cloudbees.hudson.plugins.folder.views.DefaultFolderViewHolder">
    <views>
      <hudson.model.ListView>
        <name>Ours</name>
      </hudson.model.ListView>
      <hudson.model.ListView>
        <name>Theirs</name>
      </hudson.model.ListView>
    </views>
  </folderViews>
</com.cloudbees.hudson.plugins.folder.Folder>

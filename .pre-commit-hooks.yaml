# Both need `jenkinsctl` on the PATH.
- id: jenkinsfile-lint
  name: Check Jenkinsfiles
  entry: jenkinsctl lint
  language: system
  files: &jenkinsfiles '(^|/)Jenkinsfile([._-][^/]*)?$|\.[Jj]enkinsfile$|(^|/)vars/[^/]+\.groovy$'
  exclude: &notes '\.(md|txt|adoc)$'
- id: jenkinsfile-fmt
  name: Format Jenkinsfiles
  entry: jenkinsctl fmt
  language: system
  files: *jenkinsfiles
  exclude: *notes

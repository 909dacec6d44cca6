name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      # The API listing is read from rustdoc's pages, whose spelling of a signature can change with the compiler.
      - run: rustup toolchain install 1.95.0 --profile minimal --component clippy,rustfmt && rustup default 1.95.0
      - run: .ci/run

  # Any crate in a user's build can turn these on, and the client must not change with them.
  reqwest-features:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95.0 --profile minimal && rustup default 1.95.0
      - run: cargo add --package jenkins-client --dev reqwest --features native-tls,gzip,brotli,deflate,zstd,http2,cookies,system-proxy
      - run: 'cargo test -p jenkins-client --test it wire::'

  real-jenkins:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      IMAGE: jenkins/jenkins:lts-jdk21
      PLUGINS: >-
        cloudbees-folder config-file-provider configuration-as-code credentials dashboard-view docker-commons envinject git
        build-blocker-plugin git-parameter timestamper
        build-token-root extended-choice-parameter file-parameters generic-webhook-trigger nodelabelparameter pipeline-graph-view
        uno-choice
        junit lockable-resources mailer matrix-auth matrix-project nested-view next-build-number pipeline-rest-api
        plain-credentials promoted-builds ssh-credentials ssh-slaves workflow-aggregator
      JENKINS_TEST_URL: http://127.0.0.1:8080/
      JENKINS_TEST_USER: admin
      JENKINS_TEST_DISPOSABLE: "1"
      JENKINS_TEST_SUPERVISED: "1"
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95.0 --profile minimal && rustup default 1.95.0

      - name: Add the plugins and an administrator to the image
        run: |
          mkdir "$RUNNER_TEMP/image" && cd "$RUNNER_TEMP/image"
          cat > setup.groovy <<'END'
          def controller = jenkins.model.Jenkins.get()
          if (hudson.model.User.getById('admin', false) == null) {
              def realm = new hudson.security.HudsonPrivateSecurityRealm(false, false, null)
              controller.securityRealm = realm
              def admin = realm.createAccount('admin', UUID.randomUUID().toString())
              admin.getProperty(jenkins.security.ApiTokenProperty).addFixedNewToken('tests', System.getenv('JENKINS_TEST_TOKEN'))
              admin.save()
              def matrix = new hudson.security.ProjectMatrixAuthorizationStrategy()
              matrix.add(jenkins.model.Jenkins.ADMINISTER, org.jenkinsci.plugins.matrixauth.PermissionEntry.user('admin'))
              controller.authorizationStrategy = matrix
              controller.numExecutors = 8
              controller.save()
              jenkins.model.JenkinsLocationConfiguration.get().url = System.getenv('JENKINS_TEST_URL')
          }
          END
          docker build --tag controller --file - . <<END
          FROM $IMAGE
          RUN jenkins-plugin-cli --plugins $PLUGINS
          COPY setup.groovy /usr/share/jenkins/ref/init.groovy.d/
          END

      - name: Start the controller
        run: |
          JENKINS_TEST_TOKEN="11$(openssl rand -hex 16)"
          export JENKINS_TEST_TOKEN
          echo "::add-mask::$JENKINS_TEST_TOKEN"
          echo "JENKINS_TEST_TOKEN=$JENKINS_TEST_TOKEN" >> "$GITHUB_ENV"
          # The tests restart it and shut it down, and Docker starts it again.
          docker run --detach --name controller --restart always --publish 127.0.0.1:8080:8080 \
            --env JENKINS_TEST_TOKEN --env JENKINS_TEST_URL \
            --env JAVA_OPTS="-Djenkins.install.runSetupWizard=false -Dhudson.plugins.git.GitSCM.ALLOW_LOCAL_CHECKOUT=true" \
            controller
          curl --fail --silent --show-error --retry 100 --retry-delay 3 --retry-all-errors \
            --user "admin:$JENKINS_TEST_TOKEN" "${JENKINS_TEST_URL}api/json?tree=mode"

      - name: Test the client
        env:
          JENKINS_TEST_CALLS: ${{ runner.temp }}/calls
        run: |
          cargo test -p jenkins-client --test it portable::
          cargo test -p jenkins-client --test it every_operation_ran_on_the_controller -- --ignored --nocapture

      - name: Test the sync
        if: ${{ !cancelled() }}
        run: cargo test -p jenkins-sync --test it

      - name: Show the controller's log
        if: failure()
        run: docker logs --tail 500 controller

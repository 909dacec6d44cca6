//! An async client for the Jenkins REST API.

//! What `with_credentials` binds to variables.

use super::{Call, Value, call};

/// Puts a secret text in `variable`.
pub fn bind_text(variable: impl Into<Value>, credentials_id: impl Into<Value>) -> Call {
    call("string").arg("variable", variable).arg("credentialsId", credentials_id)
}

/// Puts the path of a copy of a secret file in `variable`.
pub fn bind_file(variable: impl Into<Value>, credentials_id: impl Into<Value>) -> Call {
    call("file").arg("variable", variable).arg("credentialsId", credentials_id)
}

/// Puts a user's name and password in two variables.
pub fn bind_username_password(
    user_variable: impl Into<Value>,
    password_variable: impl Into<Value>,
    credentials_id: impl Into<Value>,
) -> Call {
    call("usernamePassword")
        .arg("usernameVariable", user_variable)
        .arg("passwordVariable", password_variable)
        .arg("credentialsId", credentials_id)
}

use crate::components::declare::*;

/// Sends an HTTP request, and checks the answer.
#[component(Step, class = "jenkins.plugins.http_request.HttpRequest", plugin = "http_request", job_dsl = "httpRequest",
    takes(url), normalize = normalize)]
pub struct HttpRequest {
    /// The address.
    url: String,
    /// Does not check the server's certificate.
    #[field(absent = true, default = false)]
    ignore_ssl_errors: bool,
    /// The HTTP verb of the request.
    #[field(xml = "httpMode")]
    method: HttpMethod,
    /// A proxy, as a URL.
    http_proxy: String,
    /// The id of the credentials for the proxy.
    #[field(xml = "proxyAuthentication")]
    proxy_credentials_id: String,
    /// Adds the build's parameters to the query.
    pass_build_parameters: bool,
    /// The statuses that pass, as ranges separated by commas.
    #[field(absent = "100:399")]
    valid_response_codes: String,
    /// A text that the answer must contain.
    valid_response_content: String,
    /// The value of `Accept`.
    accept_type: HttpContentType,
    /// The value of `Content-Type`.
    content_type: HttpContentType,
    /// A file in the workspace that gets the answer.
    output_file: String,
    /// How long to wait, in seconds; 0 for the default.
    timeout: u32,
    /// Writes the answer to the log.
    #[field(xml = "consoleLogResponseBody", alias = "logResponseBody")]
    log_response: bool,
    /// Logs nothing.
    quiet: bool,
    /// The id of the credentials to log in with.
    #[field(xml = "authentication")]
    credentials_id: String,
    /// What is sent with the request.
    request_body: String,
    /// A file to send as the body.
    upload_file: String,
    /// The name of that file's part.
    multipart_name: String,
    /// Sends that file as a form.
    #[field(absent = true)]
    wrap_as_multipart: bool,
    /// Takes the proxy from the JVM's properties.
    #[field(absent = true, default = false)]
    use_system_properties: bool,
    /// Logs in with NTLM.
    use_ntlm: bool,
    /// Further headers.
    #[field(xml = "customHeaders")]
    headers: Vec<HttpHeader>,
    /// The parts of a form to send.
    #[field(xml = "formData")]
    parts: Vec<HttpFormPart>,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    return_code_build_relevant: bool,
}

fn normalize(request: &mut HttpRequest) {
    request.return_code_build_relevant = false;
    if request.valid_response_codes.trim().is_empty() {
        request.valid_response_codes = HttpRequest::default().valid_response_codes;
    }
}

/// A header of an [`HttpRequest`].
#[component(class = "pair", alias = "jenkins.plugins.http_request.util.HttpRequestNameValuePair", takes(name, value))]
pub struct HttpHeader {
    /// The name of the header, such as `Accept`.
    name: String,
    /// Its value, which is often a token.
    value: Secret,
    /// Hides the value in the log.
    mask_value: bool,
}

/// A part of the form that an [`HttpRequest`] sends.
#[component(class = "jenkins.plugins.http_request.util.HttpRequestFormDataPart", takes(name))]
pub struct HttpFormPart {
    /// Its media type.
    content_type: String,
    /// Its text.
    body: String,
    /// The name of the form field.
    name: String,
    /// The file name to give it.
    file_name: String,
    /// A file in the workspace, in place of `body`.
    upload_file: String,
    /// Where that file last was.
    #[field(runtime)]
    resolved_upload_file: Option<Element>,
}

/// The method of an [`HttpRequest`].
#[text_enum]
pub enum HttpMethod {
    /// Reads.
    Get,
    /// Reads only the headers.
    Head,
    /// Submits.
    Post,
    /// Stores.
    Put,
    /// Removes.
    Delete,
    /// Asks what is allowed.
    Options,
    /// Changes in part.
    Patch,
    /// Creates a WebDAV folder.
    Mkcol,
}

/// A media type in an [`HttpRequest`].
#[text_enum]
pub enum HttpContentType {
    /// No header is sent.
    NotSet,
    /// A web page.
    #[xml("TEXT_HTML")]
    Html,
    /// Plain text.
    #[xml("TEXT_PLAIN")]
    Text,
    /// A URL-encoded form.
    #[xml("APPLICATION_FORM")]
    Form,
    /// A form in several parts.
    #[xml("APPLICATION_FORM_DATA")]
    FormData,
    /// JSON.
    #[xml("APPLICATION_JSON")]
    Json,
    /// JSON, with the character set named.
    #[xml("APPLICATION_JSON_UTF8")]
    JsonUtf8,
    /// A tar file.
    #[xml("APPLICATION_TAR")]
    Tar,
    /// A ZIP file.
    #[xml("APPLICATION_ZIP")]
    Zip,
    /// Bytes of no known kind.
    #[xml("APPLICATION_OCTETSTREAM")]
    Bytes,
}

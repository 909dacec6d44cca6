use crate::components::declare::*;

/// Charts values that builds write to files.
#[component(Publisher, class = "hudson.plugins.plot.PlotPublisher", plugin = "plot", job_dsl = "plotBuildData")]
pub struct PlotData {
    /// The charts.
    plots: Vec<Plot>,
}

/// A chart over builds.
#[component(class = "hudson.plugins.plot.Plot", job_dsl = "plot", takes(group, csv_file_name))]
pub struct Plot {
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    width: u32,
    /// Only older versions of the plugin use it.
    #[field(legacy)]
    height: u32,
    /// The heading above the plot.
    title: String,
    /// A text below that.
    description: Option<String>,
    /// The label of the vertical axis.
    #[field(xml = "yaxis")]
    y_axis: String,
    /// Where the values come from.
    #[field(add = add_series)]
    series: Vec<PlotSeries>,
    /// The page that it is on.
    group: String,
    /// How many builds it shows; by default all.
    num_builds: Option<u32>,
    /// The file in the job's folder that keeps the values.
    csv_file_name: String,
    /// When that was last read.
    #[field(runtime)]
    csv_last_modification: u64,
    /// How it is drawn.
    style: PlotStyle,
    /// Labels builds with their description.
    #[field(xml = "useDescr")]
    use_descriptions: bool,
    /// Keeps the values of deleted builds.
    keep_records: bool,
    /// Lets the axis start above zero.
    #[field(xml = "exclZero")]
    exclude_zero: bool,
    /// Uses a logarithmic axis.
    logarithmic: bool,
    /// Where the axis starts.
    #[field(xml = "yaxisMinimum")]
    y_minimum: Option<f64>,
    /// Where it ends.
    #[field(xml = "yaxisMaximum")]
    y_maximum: Option<f64>,
}

/// How a [`Plot`] is drawn.
#[text_enum]
pub enum PlotStyle {
    /// Lines with marks.
    #[xml("line")]
    Line,
    /// Lines.
    #[xml("lineSimple")]
    LineSimple,
    /// Lines with depth.
    #[xml("line3d")]
    Line3d,
    /// Areas.
    #[xml("area")]
    Area,
    /// Bars.
    #[xml("bar")]
    Bar,
    /// Bars with depth.
    #[xml("bar3d")]
    Bar3d,
    /// Stacked areas.
    #[xml("stackedArea")]
    StackedArea,
    /// Stacked bars.
    #[xml("stackedbar")]
    StackedBar,
    /// Stacked bars with depth.
    #[xml("stackedbar3d")]
    StackedBar3d,
    /// A waterfall.
    #[xml("waterfall")]
    Waterfall,
}

slot! {
    /// Any source of the values of a [`Plot`].
    pub PlotSeries
}

/// The `YVALUE` of a properties file.
#[component(
    PlotSeries,
    class = "hudson.plugins.plot.PropertiesSeries",
    plugin = "plot",
    job_dsl = "propertiesFile",
    takes(file)
)]
pub struct PropertiesSeries {
    /// The file in the workspace.
    file: String,
    /// The name in the legend.
    label: String,
    /// The plugin's name for this kind.
    #[field(default = "properties")]
    file_type: String,
}

/// The columns of a CSV file.
#[component(PlotSeries, class = "hudson.plugins.plot.CSVSeries", plugin = "plot", job_dsl = "csvFile", takes(file))]
pub struct CsvSeries {
    /// The file in the workspace.
    file: String,
    /// The name in the legend.
    label: String,
    /// The plugin's name for this kind.
    #[field(default = "csv")]
    file_type: String,
    /// The columns that `inclusion_flag` means, by name.
    #[field(xml = "strExclusionSet", set)]
    column_names: Option<Vec<String>>,
    /// Those columns by number.
    #[field(xml = "colExclusionSet", set)]
    column_numbers: Option<Vec<u32>>,
    /// The columns that are charted.
    inclusion_flag: CsvColumns,
    /// Those columns as they were entered, separated by commas.
    exclusion_values: String,
    /// The same as a list.
    #[field(add = exclusion_value)]
    exclusion_values_list: Option<Vec<String>>,
    /// Where a point leads.
    url: String,
    /// Shows the file above the chart.
    #[field(xml = "displayTableFlag")]
    show_table: bool,
}

/// The columns of a [`CsvSeries`] that are charted.
#[text_enum]
pub enum CsvColumns {
    /// All.
    #[xml("OFF")]
    All,
    /// Those that are named.
    IncludeByString,
    /// All but those that are named.
    ExcludeByString,
    /// Those that are numbered.
    IncludeByColumn,
    /// All but those that are numbered.
    ExcludeByColumn,
}

/// Values from an XML file.
#[component(
    PlotSeries,
    class = "hudson.plugins.plot.XMLSeries",
    plugin = "plot",
    job_dsl = "xmlFile",
    takes(file, xpath)
)]
pub struct XmlSeries {
    /// The file in the workspace.
    file: String,
    /// The name in the legend.
    label: String,
    /// The plugin's name for this kind.
    #[field(default = "xml")]
    file_type: String,
    /// The XPath of the values.
    #[field(xml = "xpathString")]
    xpath: String,
    /// Where a point leads.
    url: String,
    /// What the XPath gives.
    #[field(xml = "nodeTypeString")]
    result_type: XpathResult,
}

/// What an XPath gives.
#[text_enum]
pub enum XpathResult {
    /// Several nodes.
    Nodeset,
    /// One node.
    Node,
    /// A text.
    String,
    /// True or false.
    Boolean,
    /// A number.
    Number,
}

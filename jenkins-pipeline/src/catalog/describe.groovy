// Prints what a Jenkinsfile can use on this controller. It only reads.
import hudson.model.*

def jenkins = jenkins.model.Jenkins.get()
def load = { name -> jenkins.pluginManager.uberClassLoader.loadClass(name) }
def all = { name -> try { jenkins.getExtensionList(load(name)) as List } catch (ClassNotFoundException absent) { [] } }
def lookup = load('org.jenkinsci.plugins.structs.SymbolLookup')
def symbols = { descriptor -> lookup.getSymbolValue(descriptor) as List }
def typeOf = { Class type ->
    if (type == String) return 'text'
    if (type == int) return 'int'
    if (type in [long, double, float] || Number.isAssignableFrom(type)) return 'number'
    if (type in [boolean, Boolean]) return 'bool'
    if (type.isEnum()) return type.enumConstants*.name().join('|') + '|'
    if (Describable.isAssignableFrom(type) || type == Result) return 'object'
    Collection.isAssignableFrom(type) || Map.isAssignableFrom(type) ? 'list' : 'any'
}
def arguments = { descriptor ->
    try {
        load('org.jenkinsci.plugins.structs.describable.DescribableModel').newInstance(descriptor.clazz).parameters
            .collect { it.name + (it.required ? '!' : '') + ':' + typeOf(it.erasedType) }
    } catch (Exception unknown) {
        ['*']
    }
}
def lines = new TreeMap()
def add = { kind, name, fields -> lines.putIfAbsent(kind + '\t' + name, fields) }
def addAll = { kind, descriptors -> descriptors.each { d -> symbols(d).each { add(kind, it, arguments(d)) } } }

def declarative = 'org.jenkinsci.plugins.pipeline.modeldefinition.'
def steps = all('org.jenkinsci.plugins.workflow.steps.StepDescriptor')
def descriptors = jenkins.getExtensionList(Descriptor) as List
steps.each { add(it.takesImplicitBlockArgument() ? 'block' : 'step', it.functionName, arguments(it)) }
steps.findAll { it.metaStep && it.metaStepArgumentType != Object }.each { meta ->
    addAll('symbol', descriptors.findAll { meta.metaStepArgumentType.isAssignableFrom(it.clazz) })
}
addAll('value', descriptors)
addAll('trigger', all('hudson.triggers.TriggerDescriptor'))
addAll('parameter', all('hudson.model.ParameterDefinition$ParameterDescriptor'))
addAll('agent', all(declarative + 'agent.DeclarativeAgentDescriptor'))
addAll('condition', all(declarative + 'when.DeclarativeStageConditionalDescriptor'))
def options = all(declarative + 'options.DeclarativeOptionDescriptor')
addAll('option', all('hudson.model.JobPropertyDescriptor') + options.findAll { !it.stageOnly })
addAll('stage-option', options.findAll { it.canUseInStage() })
def wrappers = load(declarative + 'model.Options').eligibleWrapperStepClasses.keySet()
steps.findAll { it.functionName in wrappers }.each { add('wrapper', it.functionName, []) }
all('hudson.tools.ToolDescriptor').each { tool ->
    (symbols(tool) + tool.id).each { add('tool', it, tool.installations*.name*.replaceAll(/[\t\r\n]/, ' ')) }
}
lines.each { key, fields -> println(([key] + fields).join('\t')) }
null

<hudson.model.ListView/>

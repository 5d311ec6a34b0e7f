<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0">
  <application>
    <el-resolver>io.tillhouse.pages.admin.faces.RecordProperties</el-resolver>
  </application>
  <factory>
    <faces-context-factory>io.tillhouse.pages.admin.faces.ScriptNonces</faces-context-factory>
    <exception-handler-factory>io.tillhouse.pages.admin.faces.RefusalPages</exception-handler-factory>
  </factory>
</faces-config>

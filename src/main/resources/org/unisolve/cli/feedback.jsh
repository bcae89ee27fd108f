// A mode in which long values are not cut short. JShell's own modes do not exist yet when this runs, so it copies none.
/set mode unisolve -command
/set truncation unisolve 1000000
/set prompt unisolve "\nunisolve> " "     ...> "
/set format unisolve pre "|  "
/set format unisolve post "%n"
/set format unisolve errorpre "|  "
/set format unisolve errorpost "%n"
/set format unisolve errorline "{post}{pre}  {err}"
/set format unisolve deed "defined" added
/set format unisolve deed "redefined" modified,replaced,overwrote
/set format unisolve deed "dropped" dropped
/set format unisolve lack ""
/set format unisolve lack ", which still needs{unresolved}" defined,notdefined-unresolved1,unresolved2
/set format unisolve display ""
/set format unisolve display "{pre}{deed} {name}{lack}{errors}{post}" class,interface,enum,annotation,record,method,vardecl,varinit-primary
/set format unisolve display "{pre}{name} no longer works{lack}{errors}{post}" modified,replaced-defined,notdefined-update
/set format unisolve display "{name} ==> {value}{post}" vardecl,varinit,expression,varvalue,assignment-added,modified,replaced,used-ok-primary
/set mode unisolve -retain
/set feedback -retain unisolve

/set mode unisolve normal -command
/set truncation unisolve 1000000
/set prompt unisolve "\nunisolve> " "     ...> "
/set mode unisolve -retain
/set feedback -retain unisolve
/exit

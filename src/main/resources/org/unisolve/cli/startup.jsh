import java.math.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import org.unisolve.analysis.*;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.*;
import org.unisolve.cell.*;
import org.unisolve.code.*;
import org.unisolve.convention.*;
import org.unisolve.element.*;
import org.unisolve.format.*;
import org.unisolve.function.*;
import org.unisolve.geometry.*;
import org.unisolve.linear.*;
import org.unisolve.number.*;
import org.unisolve.plot.*;
import org.unisolve.polynomial.*;
import org.unisolve.symja.*;
import static org.unisolve.Unisolve.*;
void print(Object value) { System.out.println(value); }
/set mode unisolve normal -quiet
/set truncation unisolve 1000000
/set prompt unisolve "\nunisolve> " "     ...> "
/set feedback unisolve

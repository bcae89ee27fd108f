package org.unisolve.analysis;

import java.util.List;
import java.util.stream.Collectors;
import org.unisolve.element.Element;

/** All that is computed about one element. */
public record Info(Element element, Degrees degrees, Continuity continuity, Finding likeEntities, Finding symmetries) {
    public static Info of(Element element) {
        return new Info(
                element,
                Degrees.of(element),
                Continuity.of(element),
                Compatibility.ofLikeEntities(element),
                Compatibility.underSymmetries(element));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(element.name());
        text.append("\nvalues: ").append(element.shape());
        element.mapping().ifPresent(mapping -> text.append("\nmapping: ").append(mapping));
        if (element.isDirect()) {
            text.append(", but built directly on each physical cell");
        } else if (element.origin().directIfDistorted()) {
            text.append(", but built directly on a cell that is not affine");
        }
        text.append("\nDOFs: ").append(element.size());
        List<List<List<Integer>>> dofs = element.entityDofs();
        for (int dimension = 0; dimension < dofs.size(); dimension++) {
            text.append("\n  by ")
                    .append(element.cell().entity(dimension, 0).toString().split(" ")[0])
                    .append(": ")
                    .append(dofs.get(dimension).stream()
                            .map(list -> String.valueOf(list.size()))
                            .collect(Collectors.joining(" ")));
        }
        return text + "\ndegrees: " + degrees + "\ncontinuity: " + continuity
                + "\nequivalent functionals on like entities? " + likeEntities
                + "\ninvariant under the symmetries of entities? " + symmetries;
    }
}

package org.openmgcf.isup.bits;

/** A constant of an enum that names only some values of a field. One constant, {@code OTHER}, stands for the rest. */
public interface CodePoint {
    /** The code of {@code OTHER}, which can be read but not written. */
    int UNNAMED = -1;

    int code();
}

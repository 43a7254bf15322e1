package org.openmgcf.mgcf.config.yaml;

/** The configuration cannot be used. The message is ready to be shown to whoever wrote it. */
public final class ConfigException extends RuntimeException {
    ConfigException(String place, String problem, String remedy) {
        super(place + ": " + problem + "\n  " + remedy);
    }
}

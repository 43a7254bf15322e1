package org.openmgcf.isup.parameter;

import org.openmgcf.core.Octets;

/** The preferred bearer, where the user service information gives the one to fall back to (Q.763 3.58). */
public record UserServiceInformationPrime(UserServiceInformation bearer) implements Parameter {
    static UserServiceInformationPrime decode(Octets content) {
        return new UserServiceInformationPrime(new UserServiceInformation(content));
    }

    @Override
    public Octets content() {
        return bearer.content();
    }
}

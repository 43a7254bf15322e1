package org.openmgcf.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. They are checked here because this module sees all the others. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("testkit"))
            .importPackages("org.openmgcf");

    /** The packages that may touch sockets, threads and wall time. */
    private static final String[] EDGES = {
        "org.openmgcf.core.net",
        "org.openmgcf.sigtran",
        "org.openmgcf.sigtran.adapter",
        "org.openmgcf.sigtran.e1",
        "org.openmgcf.sigtran.transport",
        "org.openmgcf.sip.socket",
        "org.openmgcf.media.socket",
        "org.openmgcf.mgcf",
        "org.openmgcf.mgcf.admin",
        "org.openmgcf.mgcf.cli",
        "org.openmgcf.mgcf.hep",
        "org.openmgcf.mgcf.log",
        "org.openmgcf.mgcf.store",
        "org.openmgcf.tools.."
    };

    @Test
    void onlyTheGatewaySeesBothSipAndIsup() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("org.openmgcf.core..")
                .layer("isup")
                .definedBy("org.openmgcf.isup..")
                .layer("bicc")
                .definedBy("org.openmgcf.bicc..")
                .layer("sigtran")
                .definedBy("org.openmgcf.sigtran..")
                .layer("sip")
                .definedBy("org.openmgcf.sip..")
                .layer("appserver")
                .definedBy("org.openmgcf.appserver..")
                .layer("media")
                .definedBy("org.openmgcf.media..")
                .layer("mgcf")
                .definedBy("org.openmgcf.mgcf..")
                .layer("tools")
                .definedBy("org.openmgcf.tools..")
                .whereLayer("isup")
                .mayOnlyBeAccessedByLayers("bicc", "mgcf", "tools")
                .whereLayer("bicc")
                .mayOnlyBeAccessedByLayers("mgcf", "tools")
                .whereLayer("sigtran")
                .mayOnlyBeAccessedByLayers("mgcf", "tools")
                .whereLayer("appserver")
                .mayOnlyBeAccessedByLayers("mgcf", "tools")
                .whereLayer("sip")
                .mayOnlyBeAccessedByLayers("appserver", "mgcf", "tools")
                .whereLayer("media")
                .mayOnlyBeAccessedByLayers("mgcf", "tools")
                .whereLayer("mgcf")
                .mayOnlyBeAccessedByLayers("tools")
                .whereLayer("tools")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void protocolLogicHasNoSocketsAndNoThreads() {
        noClasses()
                .that()
                .resideOutsideOfPackages(EDGES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.netty.channel..", "java.nio.channels..", "java.util.concurrent.locks")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, Executor.class, ExecutorService.class)
                .check(PRODUCT);
    }

    @Test
    void protocolLogicHasNoWallTime() {
        noClasses()
                .that()
                .resideOutsideOfPackages(EDGES)
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }

    @Test
    void jainSipStaysInsideTheTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.openmgcf.tools..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("gov.nist..", "javax.sip..", "javax.sdp..")
                .check(PRODUCT);
    }

    @Test
    void backToBackAgentKnowsNoService() {
        noClasses()
                .that()
                .resideInAPackage("org.openmgcf.appserver.b2bua")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.openmgcf.appserver.transfer")
                .check(PRODUCT);
    }

    @Test
    void mappingsKnowNoCall() {
        noClasses()
                .that()
                .resideInAPackage("org.openmgcf.mgcf.mapping")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..mgcf.call", "..sip.session", "..isup.circuit")
                .check(PRODUCT);
    }

    @Test
    void packagesOfTheGatewayFormNoCycle() {
        slices().matching("org.openmgcf.mgcf.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }
}

// The same project for Gradle. It needs only "mvn install" to have been run in Propwright's own folder.
plugins { java }

val propwright = "0.4.0"

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("dev.propwright:propwright-swing:$propwright")
    annotationProcessor("dev.propwright:propwright-processor:$propwright")
    testImplementation("org.junit.jupiter:junit-jupiter:5.14.5")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher:1.14.5")
}

tasks.compileJava { options.release = 17 }

tasks.test { useJUnitPlatform() }

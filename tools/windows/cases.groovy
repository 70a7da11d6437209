// Runs the modelling cases without Spock or Maven, so that an archive's own Java and kernel can be tried on them.
import amalgam.modeling.Case
import amalgam.testing.Scripts

def files = Scripts.CHECKOUT.resolve('runtime/src/test/resources/modeling').toFile().listFiles().sort()
def cases = files.collectMany { Case.of(it.toPath()) }
def failed = cases.findAll { example ->
    List<String> faults = example.faults()
    if (faults) {
        println "$example\n    ${faults.join('; ')}"
    }
    faults
}
println "${cases.size() - failed.size()} of ${cases.size()} modelling cases passed"
if (failed || !cases) {
    throw new AssertionError('the modelling cases failed')
}

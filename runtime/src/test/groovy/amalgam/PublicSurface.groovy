package amalgam

import amalgam.internal.script.Language
import amalgam.internal.words.Constants
import amalgam.internal.words.GroovyMethods
import amalgam.internal.words.SelectorMethods
import java.lang.reflect.Modifier
import picocli.CommandLine

/** What users write against, as lines of text. Run on a release's classes, it gave the lists that ReleaseSpec reads. */
class PublicSurface {

    /** A public class's supertypes, constructors, fields and methods, inherited ones too, with their generic types. */
    static List<String> members(Class<?> type) {
        def supertypes = { Class<?> each -> each.interfaces.toList() + (each.superclass ?: []) }
        def types = { List list -> list*.typeName.join(', ') }
        def mark = { member -> Modifier.isStatic(member.modifiers) ? 'static ' : '' }
        def lines = ["is ${type.interface ? 'an interface' : 'a class'}"] +
            supertypes(type).findAll { it != Object }.collect { "is a $it.name" } +
            type.constructors.collect { "new(${types(it.genericParameterTypes.toList())})" } +
            type.fields.collect { "${mark(it)}$it.genericType.typeName $it.name" } +
            type.methods.findAll { it.declaringClass.name.startsWith('amalgam.') && !it.bridge }.collect {
                "${mark(it)}$it.genericReturnType.typeName $it.name(${types(it.genericParameterTypes.toList())})"
            }
        lines.collect { "$type.name: ${it.replaceAll(/\b[a-z][a-z.]*\.(?=[A-Z])/, '')}".toString() }.unique().sort()
    }

    /** Each word with its arguments in order, each option with its default, and the bare names. */
    static List<String> language() {
        def lines = Language.WORDS.all().collectMany { word ->
            word.slots().findAll { it.positional }.indexed().collect { i, slot -> "word ${word.name()}: argument $i is ${slot.name()}" } +
                word.slots().findAll { it.option() }.collect { "word ${word.name()}: option ${it.name()} ${it.option().or()}".strip() } +
                "word ${word.name()}"
        } + Language.constants().collect { "constant $it" } + Constants.importedTypes().collect { "type $it.name" } +
            [GroovyMethods, SelectorMethods]*.declaredMethods.flatten().findAll { Modifier.isPublic(it.modifiers) }.collect { "method $it.name(${it.parameterTypes*.simpleName.join(', ')})" }
        lines*.toString().sort()
    }

    /** Each command, and each of its flags. */
    static List<String> flags(CommandLine command) {
        def name = command.commandSpec.qualifiedName()
        ([name] + command.commandSpec.options().collectMany { it.names().toList() }.collect { "$name $it".toString() } +
            command.subcommands.values().collectMany { flags(it) }).unique().sort()
    }

}

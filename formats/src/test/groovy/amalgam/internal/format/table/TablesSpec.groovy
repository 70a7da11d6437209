package amalgam.internal.format.table

import amalgam.error.AmalgamException
import amalgam.error.SourceLine
import amalgam.internal.support.Evaluation
import java.nio.file.Path
import java.text.NumberFormat
import spock.lang.Specification
import spock.lang.TempDir

/** Data files as people save them. In the tables here, ⏎ ends a line. */
class TablesSpec extends Specification {

    static final List SCREWS = [[size: 'M3', head: 5.5, length: 1200], [size: 'Ø4', head: -7, length: null]]

    @TempDir
    Path folder

    List<String> warnings = []

    def 'a table #how reads like a clean one'() {
        expect:
        read(text, 'a.CSV', charset) == SCREWS
        warnings == []

        where:
        how                          | charset        | text
        'that is clean'              | 'UTF-8'        | 'size,head,length⏎M3,5.5,1200⏎Ø4,-7,⏎'
        'from German Excel'          | 'windows-1252' | 'size;head;length\r⏎M3;5,5;1.200\r⏎Ø4;-7;\r⏎'
        "as Excel's Unicode text"    | 'UTF-16'       | 'size\thead\tlength⏎M3\t5.5\t"1,200"⏎Ø4\t−7'
        'with a mark and a hint'     | 'UTF-8'        | '\uFEFFsep=|⏎size|head|length⏎M3|5.5|1 200⏎Ø4|-7'
        'with decimal commas quoted' | 'UTF-8'        | '"size","head","length"⏎"M3","5,5","1200"⏎"Ø4","-7",""'
        'under titles, in a margin'  | 'UTF-8'        | ',Cap screws,,,⏎,Revised,2024,,⏎,,,,⏎,size,head,length,⏎,M3,5.5,1200,⏎,,,,⏎,Ø4,-7,,'
        'typed with spaces'          | 'UTF-8'        | 'size , head, length ⏎ M3, ５．５ , 1200\u00A0⏎⏎Ø4, -7'
        'that repeats its header'    | 'UTF-8'        | 'size,head,length⏎M3,5.5,1200⏎size,head,length⏎Ø4,-7'
    }

    def 'a list of points #how has no header'() {
        expect:
        read(text, 'points.dat') == [[0, 1.5], [-2.25, 0.001]]

        where:
        how                        | text
        'with commas'              | '0, 1.5⏎-2.25, 1e-3'
        'with semicolons'          | '0;1,5⏎-2,25;,001'
        'as an airfoil file'       | 'NACA 2412⏎  0.0000   1.5000⏎ -2.2500    .0010⏎'
        'with blanks and commas'   | '0,0 1,5⏎-2,25 0,001'
    }

    def "numbers that Java's #locale formats come back (seed #seed)"() {
        given:
        def random = new Random(seed)
        def numbers = [[0.5, 1]] + (1..20).collect { (1..2).collect { BigDecimal.valueOf(random.nextLong(-10 ** 9, 10 ** 9), random.nextInt(5)) } }
        def format = NumberFormat.getInstance(Locale.forLanguageTag(locale)).tap { maximumFractionDigits = 4 }

        expect:
        read(numbers.collect { row -> row.collect { "\"${format.format(it)}\"" }.join(',;\t'[seed]) }.join('⏎')) == numbers

        where:
        [locale, seed] << [['en-US', 'de-DE', 'fr-FR', 'de-CH', 'sv-SE'], 0..2].combinations()
    }

    def 'cells have the types of Groovy literals, and codes stay text'() {
        expect:
        read('a,b,c,d,e,f,g⏎2,2.0,TRUE,007,"x,""y""⏎z",1/4",3000000000').first().values().collect { [it, it.class] } ==
            [[2, Integer], [2.0, BigDecimal], [true, Boolean], ['007', String], ['x,"y"\nz', String], ['1/4"', String], [3e9, BigDecimal]]
    }

    def 'options settle what the file cannot show'() {
        expect:
        read(text, 'a.csv', 'UTF-8', new Tables.Layout(separator, decimal, header)) == rows
        warnings == []

        where:
        text                  | separator | decimal | header || rows
        'a;b⏎1.234;2'         | null      | '.'     | null   || [[a: 1.234, b: 2]]
        'a;b⏎1.234;2'         | null      | ','     | null   || [[a: 1234, b: 2]]
        '1,5⏎2,5'             | ';'       | null    | null   || [[1.5], [2.5]]
        'red,blue⏎tan,pink'   | null      | null    | 0      || [['red', 'blue'], ['tan', 'pink']]
        'by,me⏎bore,10⏎M3,4'  | null      | null    | 2      || [[bore: 'M3', '10': 4]]
    }

    def '#text draws a warning'() {
        when:
        read(text)

        then:
        warnings.size() == 1
        warnings.first().startsWith(warning)

        where:
        text                      | warning
        'a,b⏎1,2⏎3,#DIV/0!⏎5,6'   | "3: readTable: '#DIV/0!' is read as text, though most of column 2 is numbers"
        'n/a,2⏎3,4⏎5,6'           | '1: readTable: this line is taken for the names of the columns'
        'a,b⏎1,2⏎⏎All sizes in mm' | '4: readTable: the text from here on is taken for a note'
    }

    def '#text in #name is refused at its line'() {
        when:
        read(text, name)

        then:
        def e = thrown(AmalgamException)
        e.message.contains(message)
        e.sourceLine().map { it.line() }.orElse(0) == line

        where:
        name     | text                    | line | message
        'a.csv'  | 'a;b⏎"x⏎y";1⏎z;1.234'   | 4    | "the '.' in 1.234 could mark decimals or thousands; give decimal:"
        'a.csv'  | 'a;b⏎1.5;2⏎3,5;4'       | 3    | '3,5 has a decimal comma, but 1.5 on line 2 has a point'
        'a.csv'  | 'a,b⏎1,2⏎3,4⏎5,6,5'     | 4    | 'this row has 3 cells, but line 1 names 2 columns'
        'a.csv'  | 'a,b,a⏎1,2,3'           | 1    | "two columns are called 'a'"
        'a.csv'  | 'a,b⏎1,"2⏎3,4'          | 2    | 'a quoted cell in this row does not end'
        'a.csv'  | ',,⏎'                   | 0    | 'the table is empty'
        'a.xlsx' | 'PK'                    | 0    | 'save the sheet as CSV'
        'a.json' | '{"a": 1,⏎}'            | 2    | 'not valid JSON'
    }

    def 'a table of too many cells is refused'() {
        when:
        read(',' * 4000 + 'a⏎' + '1⏎' * 4000)

        then:
        def e = thrown(AmalgamException)
        e.message.contains('4001 rows and 4001 columns, but the limit is 10,000,000 cells')
    }

    def 'a misspelt column is an error, but its case does not count'() {
        given:
        def row = read('Width,Height⏎1,2').first()

        when:
        assert row.width == 1
        row.hieght

        then:
        def e = thrown(AmalgamException)
        e.message.endsWith("has no column 'hieght'; did you mean 'Height'?")
    }

    def 'JSON and TOML give their maps and lists'() {
        expect:
        read('\uFEFF{"holes": [{"d": 3.4}]}', 'a.json') == [holes: [[d: 3.4]]]
        read('[[holes]]\r⏎d = 3.4', 'a.TOML') == [holes: [[d: 3.4]]]
    }

    private Object read(String text, String name = 'a.csv', String charset = 'UTF-8', Tables.Layout layout = new Tables.Layout(null, null, null)) {
        folder.resolve(name).bytes = text.replace('⏎', '\n').getBytes(charset)
        def evaluation = new Evaluation() {

            @Override
            void warn(String message, SourceLine line) {
                warnings << "${line.line()}: $message".toString()
            }

        }
        evaluation.run { Tables.read(folder.resolve(name), layout) }
    }

}

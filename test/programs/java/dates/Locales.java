package dates;

import java.text.DateFormat;
import java.text.DateFormatSymbols;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Locale;

/** Locales, their tags and hash codes, and the built-in text. */
public class Locales {

    static void show(Locale locale) {
        System.out.println("[" + locale + "] " + locale.getLanguage() + "/" + locale.getScript() + "/" + locale.getCountry()
                + "/" + locale.getVariant() + " " + locale.toLanguageTag() + " " + locale.hashCode() + " "
                + locale.equals(Locale.forLanguageTag(locale.toLanguageTag())));
    }

    public static void main(String[] args) {
        Locale[] constants = {Locale.ROOT, Locale.ENGLISH, Locale.FRENCH, Locale.GERMAN, Locale.ITALIAN, Locale.JAPANESE,
            Locale.KOREAN, Locale.CHINESE, Locale.SIMPLIFIED_CHINESE, Locale.TRADITIONAL_CHINESE, Locale.FRANCE,
            Locale.GERMANY, Locale.ITALY, Locale.JAPAN, Locale.KOREA, Locale.UK, Locale.US, Locale.CANADA,
            Locale.CANADA_FRENCH, Locale.CHINA, Locale.PRC, Locale.TAIWAN};
        for (Locale locale : constants) show(locale);

        String[][] parts = {{"EN", "gb", ""}, {"", "US", ""}, {"", "", "POSIX"}, {"de", "", "1901"}, {"iw", "IL", ""},
            {"in", "", ""}, {"ji", "", ""}, {"no", "NO", "NY"}, {"ja", "JP", "JP"}, {"th", "TH", "TH"}, {"en-US", "", ""},
            {"en", "USA", ""}, {"es", "419", ""}, {"en", "US", "WIN_a"}, {"en", "US", "not valid"}, {"e", "", ""}};
        for (String[] each : parts) show(new Locale(each[0], each[1], each[2]));

        String[] tags = {"", "und", "und-DE", "fr-ca", "ZH-hant-tw", "sr-Latn", "zh-yue-HK", "de-CH-1996", "sl-rozaj-biske",
            "en_US", "en-", "-en", "en--US", "en-US-toolongsubtag", "x-private", "en-x-a-b", "th-TH-u-nu-thai-ca-buddhist",
            "en-u-attr-co-phonebk-a-bbb", "en-US-x-lvariant-WIN", "ja-JP-x-lvariant-JP", "he", "iw", "nn-NO", "123", "en-a"};
        for (String tag : tags) show(Locale.forLanguageTag(tag));

        System.out.println(Locale.US.equals("en_US") + " " + Locale.US.equals(null) + " " + Locale.US.equals(Locale.UK));
        try {
            new Locale("en", null);
        } catch (NullPointerException e) {
            System.out.println("no null country");
        }

        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.CANADA);
        System.out.println(Locale.getDefault() + " " + Arrays.toString(new DateFormatSymbols().getShortMonths()));
        Locale.setDefault(before);

        for (Locale locale : new Locale[] {Locale.ROOT, Locale.US, Locale.UK}) {
            DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
            symbols.getMonths()[0] = "a copy";
            System.out.println(Arrays.toString(symbols.getMonths()) + Arrays.toString(symbols.getWeekdays())
                    + Arrays.toString(symbols.getShortWeekdays()) + Arrays.toString(symbols.getEras()));
            DateFormat format = DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.SHORT, locale);
            System.out.println(((SimpleDateFormat) format).toPattern());
        }
        try {
            DateFormat.getDateInstance(4, Locale.US);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}

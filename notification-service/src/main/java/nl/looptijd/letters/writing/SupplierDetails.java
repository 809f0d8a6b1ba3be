package nl.looptijd.letters.writing;

import java.util.List;
import nl.looptijd.letters.document.Letterhead;
import nl.looptijd.vault.person.Language;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The supplier whose name is on the letters. The defaults are made up. */
@ConfigurationProperties("looptijd.supplier")
public record SupplierDetails(
    @DefaultValue("Voorbeeld Energie") String name,
    @DefaultValue("Postbus 100") String address,
    @DefaultValue("1234 AB Voorbeeldstad") String city,
    @DefaultValue("0800 000 00 00") String phone,
    @DefaultValue("klantenservice@energie.example") String email,
    @DefaultValue("www.energie.example") String website,
    @DefaultValue("00000000") String kvkNumber,
    @DefaultValue("NL000000000B01") String vatNumber,
    @DefaultValue("NL00 BANK 0000 0000 00") String iban) {

  public String mailDomain() {
    return email.substring(email.lastIndexOf('@') + 1);
  }

  public Letterhead letterhead(Language language) {
    String footer =
        (language == Language.NL
                ? "%s  ·  KvK %s  ·  btw %s  ·  IBAN %s"
                : "%s  ·  KvK %s  ·  VAT %s  ·  IBAN %s")
            .formatted(name, kvkNumber, vatNumber, iban);
    return new Letterhead(name, List.of(address + ", " + city, phone, email, website), footer);
  }
}

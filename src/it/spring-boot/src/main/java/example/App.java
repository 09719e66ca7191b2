package example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.domain.EntityScan;

@SpringBootApplication
@EntityScan({"dev.flowshop.domain", "dev.flowshop.solver"})
public class App {

    public static void main(String[] args) {
        SpringApplication.run(App.class, args);
    }
}
